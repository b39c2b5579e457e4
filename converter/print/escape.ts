const keywords = new Set(
  `abstract and as assert base begin class const default delegate do done downcast downto elif else
   end exception extern false finally fixed for fun function global if in inherit inline interface
   internal lazy let match member module mutable namespace new null of open or override private
   public rec return sig static struct then to true try type upcast use val void when while
   with yield asr land lor lsl lsr lxor mod break checked component constraint
   continue fori sealed include mixin parallel params process protected pure tailcall
   trait virtual __SOURCE_DIRECTORY__ __SOURCE_FILE__ __LINE__`.split(/\s+/),
);

export function identifier(name: string): string {
  return /^[A-Za-z_][\w']*$/.test(name) && !keywords.has(name) ? name : `\`\`${name}\`\``;
}

export function stringLiteral(text: string): string {
  const escaped = text.replace(/["\\]|[^\x20-\x7e]/g, (sign) =>
    /["\\]/.test(sign) ? `\\${sign}` : `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${escaped}"`;
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
export function xmlText(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\u2028\u2029\ufffe\uffff]/gu, "")
    .replace(/\t/g, "  ")
    .replace(/&/g, "&amp;")
    .replace(/</g, "&lt;")
    .replace(/>/g, "&gt;");
}
