/**
 * @name Ignored status
 * @description A method reports failure or partial success through its result, and the result is
 *              dropped.
 * @kind problem
 * @id java/ignored-status
 * @problem.severity warning
 * @precision high
 * @tags correctness external/cwe/cwe-252
 * @suite extended
 */

import java

/** Holds if a call of `method` may do less than it was asked, and say so only in its result. */
predicate reportsStatus(Method method) {
  method.hasQualifiedName("java.io", "File", ["createNewFile", "delete", "mkdir", "renameTo"])
  or
  method.hasQualifiedName("java.io", ["InputStream", "Reader", "RandomAccessFile"],
    ["read", "skip"]) and
  not method.hasNoParameters()
  or
  method.hasQualifiedName("java.util.concurrent.locks", "Lock", "tryLock")
  or
  method.hasQualifiedName("java.util.concurrent", "Semaphore", "tryAcquire")
  or
  method.hasQualifiedName("java.util.concurrent", ["ArrayBlockingQueue", "SynchronousQueue"],
    "offer")
}

from MethodCall call, Method declared
where
  call.getParent() instanceof ExprStmt and
  not call.isCompilerGenerated() and
  call.getMethod().overrides*(declared) and
  reportsStatus(declared) and
  // These read from memory, and so never read less than they have.
  not call.getReceiverType().hasQualifiedName("java.io", ["ByteArrayInputStream", "StringReader"])
select call,
  "Only the result of " + declared.getName() + " tells whether it did all that was asked."
