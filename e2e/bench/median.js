export const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
