package crashlab.grading.submission;

import crashlab.replay.text.TextFiles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One Java file. It is known by what it declares, since uploads flatten folders and rename files.
 *
 * @param typeName its public type; the file's name if it has none
 */
public record SourceFile(String path, String text, String packageName, String typeName, boolean isTest) {
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\w.\\s]++);");
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("\\bpublic\\s++(?:(?:final|abstract|sealed|non-sealed|strictfp)\\s++){0,4}(?:class"
                    + "|interface|@interface|enum|record)\\s++([\\p{javaJavaIdentifierPart}]++)");
    private static final Pattern STUB = Pattern.compile("(?m)^\\h*+throw new NotImplementedException\\(");
    private static final Pattern TEST_IMPORT =
            Pattern.compile("\\bimport\\s++(static\\s++)?(org\\.junit|crashlab\\.replay\\.junit)");

    public static SourceFile of(String path, byte[] bytes) {
        String text = TextFiles.decode(bytes);
        String outline = topLevel(text);
        Matcher inPackage = PACKAGE.matcher(outline);
        Matcher type = PUBLIC_TYPE.matcher(outline);
        String stem = path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?i)\\.java(\\.txt)?$", "");
        boolean isTest = ("/" + path).contains("/src/test/")
                || TEST_IMPORT.matcher(outline).find();
        return new SourceFile(
                path,
                text,
                inPackage.find() ? inPackage.group(1).replaceAll("\\s", "") : "",
                type.find() ? type.group(1) : stem,
                isTest);
    }

    /** How many of its methods still throw what a stub does. */
    public long stubs() {
        return STUB.matcher(text).results().count();
    }

    public String className() {
        return packageName.isEmpty() ? typeName : packageName + "." + typeName;
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The text before the first brace, and between top-level types, without comments. It need not compile. */
    private static String topLevel(String text) {
        StringBuilder outline = new StringBuilder();
        int depth = 0;
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            int skipped = endOfCommentOrLiteral(text, at);
            depth += skipped > at ? 0 : next == '{' ? 1 : next == '}' ? -1 : 0;
            if (depth == 0) {
                outline.append(skipped > at ? ' ' : next);
            }
            at = Math.max(at + 1, skipped);
        }
        return outline.toString();
    }

    private static int endOfCommentOrLiteral(String text, int start) {
        char first = text.charAt(start);
        if (text.startsWith("//", start) || text.startsWith("/*", start)) {
            String closer = text.charAt(start + 1) == '/' ? "\n" : "*/";
            int end = text.indexOf(closer, start + 2);
            return end < 0 ? text.length() : end + closer.length();
        }
        if (first != '"' && first != '\'') {
            return start;
        }
        String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + quote.length();
    }
}
