import type { SdkCall } from '@/core/evidence/requests/sdk-call';
import { webexSdkCalls } from './webex/sdk-calls';
import { zoomSdkCalls } from './zoom/sdk-calls';

export const SDK_CALLS: SdkCall[] = [...zoomSdkCalls, ...webexSdkCalls];
