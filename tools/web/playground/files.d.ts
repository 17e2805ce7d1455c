// What the bundler lets a module import besides JavaScript.
declare module "*.css";
declare module "*.rs" { const text: string; export default text; }
declare module "*.scala" { const text: string; export default text; }
