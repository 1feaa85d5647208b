package org.indel.codec.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;

/** Chooses, once, between the Vector API and scalar code. Both give the same results. */
public final class Kernels {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int NARROWEST_USEFUL_BITS = 128;

    private static final Choice CHOICE = choose();

    private record Choice(int bits, String reason) {}

    private Kernels() {}

    /** The width of the vectors in use, or 0 for the scalar kernels. */
    public static int vectorBits() {
        return CHOICE.bits;
    }

    /** Which kernels run, and why they are not the vector ones. For example, "512-bit vectors". */
    public static String describe() {
        return CHOICE.bits == 0
                ? "scalar kernels, because " + CHOICE.reason
                : CHOICE.bits + "-bit vectors, the widest that Java uses on this processor";
    }

    private static Choice choose() {
        String asked = System.getProperty("indel.kernel", "");
        if (asked.equals("scalar")) {
            return new Choice(0, "-Dindel.kernel=scalar asks for them");
        }
        if (!asked.equals("vector") && !compilesWithC2()) {
            return new Choice(0, "this JVM runs without the C2 compiler, which alone makes vector code fast");
        }
        loadVectorModule();
        try {
            Class<?> shape = Class.forName(MODULE + ".VectorShape");
            int bits = (int) shape.getMethod("vectorBitSize")
                    .invoke(shape.getMethod("preferredShape").invoke(null));
            return new Choice(
                    bits >= NARROWEST_USEFUL_BITS ? bits : 0, "Java finds no vectors of 128 bits on this processor");
        } catch (ReflectiveOperationException absent) {
            return new Choice(0, "the module " + MODULE + " is not loaded");
        }
    }

    /** Any other compiler runs the Vector API as ordinary objects, several times slower than scalar code. */
    private static boolean compilesWithC2() {
        String mode = System.getProperty("java.vm.info", "");
        if (!System.getProperty("java.vm.name", "").contains("Server VM")
                || mode.contains("interpreted")
                || mode.contains("emulated-client")) {
            return false;
        }
        try {
            var hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            UnaryOperator<String> option = name -> hotSpot.getVMOption(name).getValue();
            return (option.apply("TieredCompilation").equals("false")
                            || option.apply("TieredStopAtLevel").equals("4"))
                    && !System.getProperty("java.vm.version", "").contains("jvmci");
        } catch (IllegalArgumentException | LinkageError cannotAsk) {
            return true;
        }
    }

    /** The class {@code Vector<type>} beside {@code type} where vectors are in use, and else {@code scalar}. */
    public static <K> K choose(Class<K> type, K scalar) {
        if (vectorBits() == 0) {
            return scalar;
        }
        // By name, since linking to a vector class fails where the module is absent.
        String name = type.getPackageName() + ".Vector" + type.getSimpleName();
        try {
            var constructor = Class.forName(name).asSubclass(type).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load " + name, e);
        }
    }

    /**
     * Loads the vector module into the running JVM, where the executable jars' {@code Add-Exports} line allows it.
     * {@code --add-modules} does the same, but prints a warning that cannot be turned off into every run's standard error.
     */
    private static void loadVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        } catch (ReflectiveOperationException refused) {
            // The module may be there all the same, through --add-modules.
        }
    }
}
