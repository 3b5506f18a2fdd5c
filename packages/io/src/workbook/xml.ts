import { Parser } from "saxen";

interface XmlVisitor {
  /** `attributes` parses them when called. Their values still hold entities, which `decode` replaces. */
  open?(
    tag: string,
    attributes: () => Record<string, string | undefined>,
    decode: (text: string) => string,
  ): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** Walks XML without building a tree. No entity that a document declares is ever expanded. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) => visitor.open?.(tag, attributes, decode));
  parser.on("closeTag", (tag) => visitor.close?.(tag));
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("error", (error) => {
    throw error;
  });
  parser.parse(xml);
}
