/** A building as someone has it open. */
export interface Work {
  /** The name of the building file. */
  name: string;
  text: string;
  /** The files that go with it, by name. */
  files: Record<string, Uint8Array>;
  /** In place of the building's own: one of the files, or else the name of something built in. */
  weather?: string;
  rules?: string;
}

/** A browser gives a file without its folder. */
export const baseName = (name: string) => name.replace(/^.*[/\\]/, '');

/** With one more file, in place of any that stood for the same: one may be known with its folder, and one without. */
export function withFile(files: Work['files'], name: string, bytes: Uint8Array): Work['files'] {
  const others = Object.entries(files).filter(([known]) => baseName(known) !== name && known !== baseName(name));
  return Object.fromEntries([...others, [name, bytes]]);
}

/** The file that a building calls by a name. */
export function fileOf({ files }: Pick<Work, 'files'>, name: string): Uint8Array | undefined {
  const known = [name, baseName(name)].find((each) => Object.hasOwn(files, each));
  return known === undefined ? undefined : files[known];
}
