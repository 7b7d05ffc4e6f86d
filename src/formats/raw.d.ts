declare module '*.fa?raw' {
  const text: string;
  export default text;
}
