import { cobrowseIo } from './cobrowse-io/agent-token';
import { webexConnect } from './webex/connect-token';
import { zoomByok } from './zoom/byok-token';
import { zoomCobrowse } from './zoom/cobrowse-token';
import { zoomConsumer } from './zoom/consumer-token';
import type { TokenType } from '@/core/token-types/token-type';

/** The five types that the console is for. They stand first in every list. */
export const MAIN_TYPES: readonly TokenType[] = [zoomCobrowse, zoomByok, zoomConsumer, cobrowseIo, webexConnect];
