import { create } from 'zustand';

/** How many chosen files are still being read. A report is busy until they are in. */
export const useFileReads = create(() => ({ pending: 0 }));

export async function whileReading(read: () => Promise<void>): Promise<void> {
  useFileReads.setState(({ pending }) => ({ pending: pending + 1 }));
  try {
    await read();
  } finally {
    useFileReads.setState(({ pending }) => ({ pending: pending - 1 }));
  }
}
