import "get-east-asian-width";

// The library's main function would bring its table of ambiguous characters into every bundle. These two are not part
// of its public interface, which is safe only because it is built into this package.
declare module "get-east-asian-width" {
  export function _isFullwidth(codePoint: number): boolean;
  export function _isWide(codePoint: number): boolean;
}
