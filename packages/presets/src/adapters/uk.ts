export * from "@ism/plugins-planning/uk";
