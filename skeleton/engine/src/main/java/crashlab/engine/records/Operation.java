package crashlab.engine.records;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import java.math.BigInteger;

/** A logical operation. It says what is to be done, and not which bytes that will change. None is idempotent. */
public sealed interface Operation {
    /** The operation that takes this one back, whatever other transactions have done since. */
    Operation inverse();

    /** Puts a record into the record file. */
    record Insert(Bytes record) implements Operation {
        @Override
        public Operation inverse() {
            return new Delete(record);
        }

        @Override
        public String toString() {
            return "insert(" + record + ")";
        }
    }

    /** Takes a record out of the record file. */
    record Delete(Bytes record) implements Operation {
        @Override
        public Operation inverse() {
            return new Insert(record);
        }

        @Override
        public String toString() {
            return "delete(" + record + ")";
        }
    }

    /** Adds to a counter that is as wide as {@code amount}. Both are big-endian, in two's complement. */
    record Add(PageId page, int offset, Bytes amount) implements Operation {
        @Override
        public Operation inverse() {
            return new Add(page, offset, wrapped(value(amount).negate()));
        }

        /** The counter after the addition. It wraps around. */
        public Bytes appliedTo(Bytes counter) {
            return wrapped(value(counter).add(value(amount)));
        }

        @Override
        public String toString() {
            return "add(" + page + ",@" + offset + "," + amount + ")";
        }

        private static BigInteger value(Bytes bytes) {
            return new BigInteger(1, bytes.toArray());
        }

        private Bytes wrapped(BigInteger value) {
            byte[] bytes = new byte[amount.length()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = value.shiftRight(Byte.SIZE * (bytes.length - 1 - i)).byteValue();
            }
            return Bytes.of(bytes);
        }
    }
}
