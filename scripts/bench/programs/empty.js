export function main() {
  console.log("southwest");
}
