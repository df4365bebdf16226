/** V(out) is a quarter of `volts`. */
export const divider = (commands = '.OP', volts = 8) => `Divider
V1 in 0 ${volts}
R1 in out 3k
R2 out 0 1k
${commands}
.END
`;

/** Would take hours. */
export const endless = `Endless
V1 in 0 SIN(0 1 1k)
R1 in out 1k
C1 out 0 1u
.TRAN 1u 1e5 0 1u
.PROBE V(out)
.END
`;
