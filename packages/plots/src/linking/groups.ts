export const UNLINKED = "none";

const groups = new Map<string, Set<object>>();
let named = 0;

/** The members of a group, in the order they joined. */
export const membersOf = <T>(group: string): T[] => [...(groups.get(group) ?? [])] as T[];

export function join(group: string, member: object): void {
  if (group !== UNLINKED) groups.set(group, (groups.get(group) ?? new Set()).add(member));
}

export function leave(group: string, member: object): void {
  groups.get(group)?.delete(member);
  if (groups.get(group)?.size === 0) groups.delete(group);
}

/** Every linking group in use, with its number of members. */
export function linkingGroups(): Map<string, number> {
  return new Map([...groups].map(([name, members]) => [name, members.size]));
}

/** A name that no group has, for the panels of a compound display. */
export function freshGroup(stem: string): string {
  while (groups.has(`${stem}${named}`)) named++;
  return `${stem}${named++}`;
}
