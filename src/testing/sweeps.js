// `npm test` runs a sample of each long test. `npm run test:sweeps` runs all of it.
const isSweep = Boolean(process.env.SWEEPS);

/** How many times a property runs. */
export const runs = (count) => (isSweep ? count : Math.ceil(count / 10));

/** Every fifth case, from the first. */
export const sample = (cases) => (isSweep ? cases : cases.filter((_, index) => index % 5 === 0));
