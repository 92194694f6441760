/** The faces of Arimo that the package carries. */
export const FACES = { regular: "400Regular", bold: "700Bold", italic: "400Regular_Italic" } as const;

export type Face = keyof typeof FACES;
