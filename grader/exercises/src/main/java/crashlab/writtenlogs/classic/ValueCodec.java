package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a written log's values into the bytes of an item, and back. An addition to an unknown value leaves it so. */
final class ValueCodec {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,17}");
    private static final int WIDE = 16;
    // Words and the unknown value are multiples of 2^96, which no sum of a log's integers comes near.
    private static final int WORD_SHIFT = 96;

    private final List<@Nullable String> words = new ArrayList<>();
    private final Map<@Nullable String, Integer> codes = new HashMap<>();
    private final int width;

    private ValueCodec(int width) {
        this.width = width;
    }

    /** A codec from which every value can be read back. */
    static ValueCodec exact() {
        return new ValueCodec(WIDE);
    }

    /**
     * A codec whose items are as narrow as these values allow, for a student to read. An unknown value may become 0.
     */
    static ValueCodec narrow(List<String> values) {
        if (!values.stream().allMatch(ValueCodec::isInteger)) {
            return exact();
        }
        int bits = values.stream()
                .mapToInt(value -> new BigInteger(value).bitLength())
                .max()
                .orElse(0);
        return new ValueCodec(bits / Byte.SIZE + 1);
    }

    static boolean isInteger(String value) {
        return INTEGER.matcher(value).matches();
    }

    int width() {
        return width;
    }

    Bytes bytes(@Nullable String value) {
        BigInteger number = value != null && isInteger(value)
                ? new BigInteger(value)
                : BigInteger.valueOf(codes.computeIfAbsent(value, this::newCode))
                        .shiftLeft(WORD_SHIFT);
        byte[] bytes = new byte[width];
        for (int index = 0; index < width; index++) {
            bytes[index] = number.shiftRight(Byte.SIZE * (width - 1 - index)).byteValue();
        }
        return Bytes.of(bytes);
    }

    /** Null if the value is not known. */
    @Nullable
    String value(Bytes bytes) {
        BigInteger number = new BigInteger(bytes.toArray());
        int code = number.add(BigInteger.ONE.shiftLeft(WORD_SHIFT - 1))
                .shiftRight(WORD_SHIFT)
                .intValue();
        return code == 0 ? number.toString() : words.get(code - 1);
    }

    private int newCode(@Nullable String word) {
        words.add(word);
        return words.size();
    }
}
