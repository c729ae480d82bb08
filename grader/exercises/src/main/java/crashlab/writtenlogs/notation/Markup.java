package crashlab.writtenlogs.notation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes Markdown, HTML and LaTeX off a file's lines, in order. The rows of a LaTeX table get Markdown's bars. */
final class Markup {
    private static final Pattern ANY = Pattern.compile("[\\\\$*`&_<%\\uff01-\\uff5e]|\\. \\.");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    // A dollar sign before a digit, or after a space, may be money.
    private static final Pattern MATH =
            Pattern.compile("\\$\\$?+((?=[^$]*[\\\\_])[^$]++|[^$\\s](?:[^$]*[^$\\s])?)\\$\\$?+(?![0-9])");
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<=\\p{L})(?<!\\\\)_(?:\\{(\\w{1,20}+)}|(\\w)(?!\\p{L}))");
    private static final Pattern BRACED_SUBSCRIPT = Pattern.compile("(?<=\\p{L})_\\{(\\w{1,20}+)}");
    private static final Pattern EMPHASIS = Pattern.compile("(?<![\\p{L}\\p{N}\\\\*_])(\\*{1,3}+|_{1,2}+(?=\\p{L}))"
            + "([^*_\\s](?:[^*]{0,300}?[^*\\s])??)\\1(?![\\p{L}\\p{N}])");
    private static final Pattern CODE = Pattern.compile("`([^`]++)`");
    private static final Pattern TAG = Pattern.compile(
            "</?(?:b|i|em|strong|tt|u|thead|tbody)>" + "|</?(?:table|tr|td|th|span|div|code|pre|li|ol|ul|p|h[1-6])>");
    private static final Pattern ATTRIBUTES =
            Pattern.compile("(<(?:t[rdh]|table|span|div|code|pre|li|[ou]l|p|h[1-6]))(?: [a-z-]++=\"[^\"]*+\")++>");
    private static final Pattern WIDE_MARK = Pattern.compile("[\\uff01-\\uff5e&&[^\\p{L}\\p{N}]]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\p{Punct}&&[^|]])");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++\\*?+|.)");
    private static final Pattern TABLE =
            Pattern.compile("\\\\(begin|end)\\{(?:tabular[x*]?|longtable|array|align(?:ed|\\*)?)}");
    // Text from a PDF that TeX made has "h" and "i" for angle brackets.
    private static final Pattern LOST_BRACKETS = Pattern.compile(
            "^( *+(?:[0-9]++[.:)]? ++)?)h(T ?[0-9].*|(?:START|COMMIT|ABORT|END|CKPT|checkpoint).*)i *+$");
    private static final Pattern CELL_END = Pattern.compile("</t[dh]>");
    private static final Map<String, String> ENTITIES = Map.of(
            "&lt;", "<", "&gt;", ">", "&nbsp;", " ", "&lang;", "⟨", "&rang;", "⟩", "&rarr;", "→", "<br>", " ", "<br/>",
            " ", "<br />", " ", ". . .", "...");
    private static final int MAX_SPAN = 20;

    /** What each known command stands for, and how many arguments go with it. */
    private static final Map<String, Command> COMMANDS = new HashMap<>();

    private record Command(String text, int arguments) {}

    static {
        define(
                "",
                0,
                "hline toprule midrule bottomrule endhead endfirsthead centering noindent item small footnotesize"
                        + " scriptsize large bf it tt rm sf bfseries ttfamily itshape left right big textbf textit"
                        + " texttt textrm textsf textsc text emph underline mathrm mathit mathbf mathtt mathsf mbox"
                        + " makecell shortstack ensuremath caption section section* subsection subsection*"
                        + " subsubsection* paragraph allowbreak clearpage newpage par medskip bigskip smallskip ( ) [ ]"
                        + " ! /");
        define(
                "",
                1,
                "end cline cmidrule label hspace vspace hspace* vspace* rowcolor cellcolor color textcolor"
                        + " usepackage documentclass");
        define("", 2, "rule setlength setcounter renewcommand multirow");
        define(" ", 0, "quad qquad newline , ; :");
        define("<", 0, "langle textless lt textlangle");
        define(">", 0, "rangle textgreater gt textrangle");
        define("→", 0, "to rightarrow Rightarrow longrightarrow mapsto textrightarrow");
        define("←", 0, "leftarrow Leftarrow longleftarrow gets");
        define("⊥", 0, "bot perp");
        define("∅", 0, "emptyset varnothing");
        define("...", 0, "dots ldots cdots vdots");
        define("-", 0, "textendash textemdash");
        define("↯", 0, "lightning");
        define("", 0, "begin multicolumn");
    }

    private int openTables;

    private static void define(String text, int arguments, String names) {
        Stream.of(names.split(" ", -1)).forEach(name -> COMMANDS.put(name, new Command(text, arguments)));
    }

    /** The line as plain text: several, if it has LaTeX's line breaks. What stands in double quotes is left alone. */
    List<String> lines(String typed) {
        String line = typed.contains("=\"") ? ATTRIBUTES.matcher(typed).replaceAll("$1>") : typed;
        line = line.contains("h") ? LOST_BRACKETS.matcher(line).replaceFirst("$1<$2>") : line;
        if (openTables == 0 && !ANY.matcher(line).find()) {
            return List.of(line);
        }
        String bare = QUOTED.matcher(line).replaceAll("");
        boolean latex = openTables > 0
                || bare.stripTrailing().endsWith("\\\\")
                || COMMAND.matcher(bare)
                        .results()
                        .anyMatch(found -> found.group(1).length() > 1 && COMMANDS.containsKey(found.group(1)));
        TABLE.matcher(bare)
                .results()
                .forEach(found ->
                        openTables = Math.max(0, openTables + (found.group(1).equals("begin") ? 1 : -1)));
        if (line.stripLeading().startsWith("%") || line.stripTrailing().endsWith("\\kill")) {
            return List.of();
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Matcher quoted = QUOTED.matcher(line); quoted.find(); from = quoted.end()) {
            text.append(plain(line.substring(from, quoted.start()), latex)).append(quoted.group());
        }
        return List.of(
                text.append(plain(line.substring(from), latex)).toString().split("\n", -1));
    }

    private static String plain(String part, boolean latex) {
        String text = CELL_END.matcher(CODE.matcher(part).replaceAll("$1"))
                .replaceAll("|")
                .replace("</tr>", "\n");
        text = WIDE_MARK
                .matcher(TAG.matcher(text).replaceAll(""))
                .replaceAll(mark -> Matcher.quoteReplacement(Normalizer.normalize(mark.group(), Normalizer.Form.NFKC)));
        for (Map.Entry<String, String> entity : ENTITIES.entrySet()) {
            text = text.replace(entity.getKey(), entity.getValue());
        }
        text = MATH.matcher(text.replace("<sub>", "").replace("</sub>", ""))
                .replaceAll(math -> Matcher.quoteReplacement(
                        SUBSCRIPT.matcher(math.group(1)).replaceAll("$1$2")));
        text = BRACED_SUBSCRIPT.matcher(text).replaceAll("$1");
        return latex
                ? withoutLatex(text)
                : ESCAPE.matcher(EMPHASIS.matcher(text).replaceAll("$2")).replaceAll("$1");
    }

    private static String withoutLatex(String text) {
        StringBuilder out = new StringBuilder();
        Matcher command = COMMAND.matcher(text);
        int depth = 0;
        int spanned = 0;
        for (int at = 0; at < text.length() && text.charAt(at) != '%'; ) {
            char next = text.charAt(at);
            if (next != '\\' || !command.region(at, text.length()).lookingAt()) {
                depth += next == '{' ? 1 : next == '}' ? -1 : 0;
                out.append(
                        next == '&'
                                ? "|".repeat(1 + spanned)
                                : next == '~' ? " " : "{}$".indexOf(next) >= 0 ? "" : next);
                spanned = next == '&' ? 0 : spanned;
                at++;
                continue;
            }
            String name = command.group(1);
            Command known = COMMANDS.get(name);
            at = command.end();
            if (name.equals("\\")) {
                out.append(depth > 0 ? " " : "\n");
                at = afterArguments(
                        text,
                        at,
                        0,
                        text.substring(at, Math.min(text.length(), at + 2)).matches("\\[[0-9.]"));
            } else if (name.equals("multicolumn")) {
                String count =
                        text.substring(at, afterArguments(text, at, 1, false)).replaceAll("\\D", "");
                spanned =
                        count.matches("[0-9]{1,2}") ? Math.min(MAX_SPAN, Math.max(0, Integer.parseInt(count) - 1)) : 0;
                at = afterArguments(text, at, 2, false);
            } else if (name.equals("begin")) {
                boolean table = text.startsWith("{tabular", at)
                        || text.startsWith("{array", at)
                        || text.startsWith("{longtable", at);
                at = afterArguments(
                        text,
                        at,
                        text.startsWith("{tabularx", at) ? 3 : table || text.startsWith("{minipage", at) ? 2 : 1,
                        true);
            } else if (known == null) {
                out.append(name.length() == 1 && !Character.isLetter(name.charAt(0)) ? name : command.group());
            } else {
                out.append(known.text());
                at = afterArguments(text, at, known.arguments(), known.arguments() > 0);
            }
        }
        return out.toString();
    }

    /** Passes over this many groups in braces, and any options in square brackets among them. */
    private static int afterArguments(String text, int from, int count, boolean options) {
        int at = from;
        for (int left = count; at < text.length(); ) {
            char opener = text.charAt(at);
            if (!(opener == '{' && left > 0) && !(opener == '[' && options)) {
                break;
            }
            left -= opener == '{' ? 1 : 0;
            int depth = 0;
            do {
                char next = text.charAt(at++);
                depth += next == opener ? 1 : next == (opener == '{' ? '}' : ']') ? -1 : 0;
            } while (depth > 0 && at < text.length());
        }
        return at;
    }
}
