package dev.routematch.check.redirects;

import java.util.Set;
import org.springframework.asm.Opcodes;

/** How many slots of the stack the instructions take and give that only calculate, or work on an array or a lock. */
final class Slots implements Opcodes {
    /** The types of the conversions, from {@code I2L} to {@code I2S}, by their slots. */
    private static final String CONVERTED = "111222111222111";

    private static final String CONVERTED_TO = "212112122121111";

    private Slots() {}

    static int takenBy(int opcode) {
        if (opcode <= DCONST_1) {
            return 0;
        } else if (opcode <= SALOAD) {
            return 2;
        } else if (opcode <= SASTORE) {
            return opcode == LASTORE || opcode == DASTORE ? 4 : 3;
        } else if (opcode <= POP2) {
            return opcode == POP ? 1 : 2;
        } else if (opcode <= LXOR) {
            int size = sizeOf(opcode);
            return opcode >= INEG && opcode <= DNEG ? size : opcode >= ISHL && opcode <= LUSHR ? size + 1 : 2 * size;
        } else if (opcode <= I2S) {
            return CONVERTED.charAt(opcode - I2L) - '0';
        }
        return opcode == FCMPL || opcode == FCMPG ? 2 : opcode <= DCMPG ? 4 : 1;
    }

    static int givenBy(int opcode) {
        if (opcode == NOP || (opcode >= IASTORE && opcode <= POP2) || opcode >= MONITORENTER) {
            return 0;
        } else if (opcode >= IADD && opcode <= LXOR) {
            return sizeOf(opcode);
        } else if (opcode >= I2L && opcode <= I2S) {
            return CONVERTED_TO.charAt(opcode - I2L) - '0';
        }
        return Set.of(LCONST_0, LCONST_1, DCONST_0, DCONST_1, LALOAD, DALOAD).contains(opcode) ? 2 : 1;
    }

    /** Of the arithmetic instructions, every second one is for a {@code long} or a {@code double}. */
    private static int sizeOf(int opcode) {
        return 1 + (opcode - IADD) % 2;
    }
}
