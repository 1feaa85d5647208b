package org.indel.codec.internal;

/** Chooses, once, between the Vector API and scalar code. Both give the same results. */
public final class Kernels {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int NARROWEST_USEFUL_BITS = 128;

    private Kernels() {}

    /** The width of the vectors in use, or 0 if the module is absent or {@code -Dindel.kernel=scalar} is set. */
    public static int vectorBits() {
        if ("scalar".equals(System.getProperty("indel.kernel"))) {
            return 0;
        }
        loadVectorModule();
        try {
            Class<?> shape = Class.forName(MODULE + ".VectorShape");
            int bits = (int) shape.getMethod("vectorBitSize")
                    .invoke(shape.getMethod("preferredShape").invoke(null));
            return bits >= NARROWEST_USEFUL_BITS ? bits : 0;
        } catch (ReflectiveOperationException absent) {
            return 0;
        }
    }

    /** For example, "512-bit vectors". */
    public static String describe() {
        return vectorBits() == 0 ? "scalar kernels" : vectorBits() + "-bit vectors";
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
