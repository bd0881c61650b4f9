/** Java files, packages, modules and imports. */

import java

/** A `.java` file. Its name is the file's, without the extension. */
class CompilationUnit extends Element, @file {
  CompilationUnit() { compilation_units(this, _, _) }

  /** Gets the path from the scanned folder. */
  string getRelativePath() { files(this, result) }

  /** Gets the package that the file declares. */
  Package getPackage() { compilation_units(this, result, _) }

  /** Gets an import. */
  Import getAnImport() { result.getFile() = this }

  /** Holds if part of the file did not parse, so that its tree has gaps. */
  predicate hasSyntaxError() { syntax_errors(this, _) }
}

/** A package. The default package is named `""`. */
class Package extends Annotatable, @package {
  /** Gets a top-level type of this package. */
  TopLevelType getATopLevelType() { result.getPackage() = this }
}

/** The declaration in a `module-info.java`. */
class Module extends Annotatable, @module {
  /** Gets a directive. */
  Directive getADirective() { directives(result, this, _, _) }
}

/** A `requires`, `exports`, `opens`, `uses` or `provides` directive of a module. */
class Directive extends Top, @directive {
  /** Gets the keyword. */
  string getKeyword() { directives(this, _, result, _) }

  /** Gets the name of the module, package or service after the keyword. */
  string getTargetName() { directives(this, _, _, result) }

  override string toString() { result = this.getKeyword() + " " + this.getTargetName() }
}

/** An import declaration. */
class Import extends Top, @import {
  /** Gets the qualified name, without any `.*`. */
  string getImportedName() { imports(this, result) }

  override string toString() { result = "import " + this.getImportedName() }
}

/** An import of one type. */
class ImportType extends Import, @type_import {
  /** Gets the type. */
  ClassOrInterface getImportedType() { imported_types(this, result) }
}

/** An import of all the types of a package, as in `import java.util.*;`. */
class ImportOnDemandFromPackage extends Import, @on_demand_import {
  ImportOnDemandFromPackage() { not imported_types(this, _) }
}

/** An import of all the member types of a type, as in `import java.util.Map.*;`. */
class ImportOnDemandFromType extends Import, @on_demand_import {
  ImportOnDemandFromType() { imported_types(this, _) }

  /** Gets the type whose members are imported. */
  ClassOrInterface getTypeHoldingImport() { imported_types(this, result) }
}

/** An import of the static members with one name. */
class ImportStaticTypeMember extends Import, @static_import {
  /** Gets the type whose members are imported. */
  ClassOrInterface getTypeHoldingImport() { imported_types(this, result) }
}

/** An import of all the static members of a type. */
class ImportStaticOnDemand extends Import, @static_on_demand_import {
  /** Gets the type whose members are imported. */
  ClassOrInterface getTypeHoldingImport() { imported_types(this, result) }
}

/** An `import module` declaration. */
class ImportModule extends Import, @module_import { }
