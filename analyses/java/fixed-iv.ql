/**
 * @name Fixed initialisation vector
 * @description Every message is encrypted with the same initialisation vector.
 * @kind problem
 * @id java/fixed-iv
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-329 external/cwe/cwe-1204
 * @suite default
 */

import java
import java.security.Secrets

predicate usesMode(Callable callable, string mode) {
  callable.reads(any(Field field | field.hasQualifiedName("javax.crypto", "Cipher", mode)))
}

/** Holds if `iv` is the zero block with which formats such as PDF wrap one random key. */
bindingset[iv]
predicate wrapsKey(ArrayCreationExpr iv) {
  not exists(iv.getInit()) and
  iv.getParent() instanceof Call and
  exists(StringLiteral cipher | cipher.getValue() = "AES/CBC/NoPadding" |
    cipher.getEnclosingCallable() = iv.getEnclosingCallable()
  )
}

from Expr use, Expr constant
where
  constant = fixedMaterial(use, "initialization-vector") and
  not wrapsKey(constant) and
  // Decryption has to use whatever the other side chose.
  (
    usesMode(use.getEnclosingCallable(), "DECRYPT_MODE") implies
    usesMode(use.getEnclosingCallable(), "ENCRYPT_MODE")
  )
select use, "This initialisation vector is always $@.", constant, "the same"
