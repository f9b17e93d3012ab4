export function download(fileName: string, content: string | Blob): void {
  const link = Object.assign(document.createElement('a'), {
    download: fileName,
    href: URL.createObjectURL(new Blob([content])),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
