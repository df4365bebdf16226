/** What the reader refuses to go past. The limits on expressions stand in `../expressions/`. */
export const LIMITS = {
  fileBytes: 200_000_000,
  /** Of one circuit, with its included files and libraries. */
  lines: 5_000_000,
  circuits: 1000,
  includeDepth: 50,
  includes: 10_000,
  subcircuitDepth: 100,
  /** With the subcircuits expanded, and counting their calls. */
  devices: 1_000_000,
  kindOfDepth: 100,
  repeatDepth: 50,
  polynomialInputs: 100,
  polynomialDegree: 100,
  /** Of each severity. */
  diagnostics: 200,
};
