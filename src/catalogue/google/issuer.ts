export const GOOGLE_SIGN_IN = /^(?:https:\/\/)?accounts\.google\.com$/;
