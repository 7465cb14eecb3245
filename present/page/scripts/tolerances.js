/** Those of kernels/tolerances.hpp, by name. @type {Record<string, number>} */
export const tolerances = {};
