package crashlab.lab;

/** Colours text for a terminal, or leaves it plain. */
record Colours(boolean on) {
    String good(String text) {
        return in("32", text);
    }

    String bad(String text) {
        return in("31", text);
    }

    String open(String text) {
        return in("33", text);
    }

    String strong(String text) {
        return in("1", text);
    }

    private String in(String code, String text) {
        return on ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}
