/**
 * @name Weak cipher
 * @description Data is encrypted with a broken algorithm, or in ECB mode.
 * @kind problem
 * @id java/weak-cipher
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-327
 * @suite default
 */

import java
import java.bugs.Intent
import java.security.Algorithms

/** Holds if `use`, a sink of this kind, may ask for the cipher `name`, which has this flaw. */
predicate isWeak(Expr use, string kind, string name, string flaw) {
  name = requestedAlgorithm(use, kind) and
  (
    kind = ["cipher-name", "key-algorithm-name"] and
    name.regexpMatch("(?i)(PBEWith.*And)?(DES|DESede|TripleDES|3DES|RC[245]|" +
        "ARCFOUR|Blowfish)([/_].*|Wrap)?") and
    flaw = "is too weak to keep data secret"
    or
    kind = "cipher-name" and
    name.regexpMatch("(?i)(AES(_\\d+)?|Camellia|SM4)(/ECB/.*)?") and
    flaw = "uses ECB mode, which shows where the data repeats"
  )
}

/** Holds if `key` only names the key of a cipher that its method is reported for. */
predicate repeatsCipher(Expr key) {
  exists(Expr cipher, string algorithm, string transformation |
    isWeak(key, "key-algorithm-name", algorithm, _) and
    isWeak(cipher, "cipher-name", transformation, _) and
    key.getEnclosingCallable() = cipher.getEnclosingCallable() and
    algorithm = transformation.splitAt("/", 0)
  )
}

from Expr use, string name, string flaw
where
  isWeak(use, _, name, flaw) and
  name = min(string other | isWeak(use, _, other, _)) and
  not repeatsCipher(use) and
  not isTrial(use.getParent())
select use, "The cipher " + name + " " + flaw + "."
