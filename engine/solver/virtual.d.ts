declare module 'virtual:solver-kernels' {
  /** The WebAssembly built from `kernels/`, in base 64. */
  const bytes: string;
  export default bytes;
}
