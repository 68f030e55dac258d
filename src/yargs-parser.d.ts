declare module "yargs-parser/browser" {
  import yargsParser from "yargs-parser";
  export default yargsParser;
}
