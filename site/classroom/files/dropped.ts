import type { Found } from "./unzip.ts";

export const foundFile = (file: File): Found => ({
  path: file.webkitRelativePath || file.name,
  size: file.size,
  open: () => Promise.resolve(file),
});

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

async function filesUnder(entry: FileSystemEntry): Promise<Found[]> {
  const path = entry.fullPath.replace(/^\//, "");
  try {
    if (isFile(entry))
      return [
        { ...foundFile(await new Promise<File>((resolve, reject) => entry.file(resolve, reject))), path },
      ];
    if (!isFolder(entry)) return [];
    const reader = entry.createReader();
    const found: Found[][] = [];
    // A reader gives a folder's entries a hundred at a time.
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (entries.length === 0) return found.flat();
      for (const inner of entries) found.push(await filesUnder(inner));
    }
  } catch (error) {
    const failure = new Error(`The browser could not read it (${String(error)}).`);
    return [{ path, size: 0, open: () => Promise.reject(failure) }];
  }
}

/** The files of a drop, with those in its folders. Call it during the event, after which the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<Found[]> {
  const each = Array.from(items, (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry) : file ? [foundFile(file)] : [];
  });
  return (await Promise.all(each)).flat();
}
