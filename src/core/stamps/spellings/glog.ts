import { atClock, PACKED_CLOCK } from '../clock';
import type { Spelling } from '../stamp';

/** The loggers glog and klog write `I0314 09:26:53.120000`, and Chromium `0314/092653.120`. */
export const glog: Spelling = {
  pattern: String.raw`(?:\b[IWEF](?=\d{4} \d\d:)|(?<=[[:])(?=\d{4}/\d{6}[.:]))(\d\d)(\d\d)[ /]${PACKED_CLOCK}`,
  read: ([month, day, ...clock]) => atClock([{ month: Number(month), day: Number(day) }], clock),
};
