class Sealer {
    static Object parameters(byte[] nonce) { return new javax.crypto.spec.GCMParameterSpec(128, nonce); }
}
