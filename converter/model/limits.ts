/** Bounds on everything that the converter multiplies. Passing one costs a type or a convenience. */
export const limits = {
  /**
   * Things of one kind that each get a form, such as the keys of an event map or the subtypes of a class.
   * It is far above what authors write by hand, so that an update does not cross it.
   */
  ofOneKind: 256,
  /** Computed object types found inside computed object types. */
  expansionGenerations: 4,
  /** Members that such a nested type may copy. */
  nestedCopies: 100,
  /** Computed object types in one union. */
  computedCases: 24,
  /** Types nested within one member. */
  typeDepth: 24,
  /** Computed types explored to bound one that depends on a type parameter. */
  boundSteps: 64,
  /** Such types applied to one another, beyond which no bound is sought. */
  boundDepth: 4,
  /** Type instantiations by the checker in one package, after which no more types are computed. */
  instantiations: 4_000_000,
  /** Anonymous and computed object types in one binding. */
  hoistedTypes: 30_000,
  /** Overloads made from the union parameters of one signature. */
  unionOverloads: 12,
  /** The same for a call with named options, or one fewer if many of those are borrowed. */
  namedOverloads: 3,
  /** Overloads for single fields that a package's own options get. */
  ownVariedFields: 64,
  /** Named arguments in all such overloads for borrowed fields. */
  variedFields: 128,
  /** The same where no single overload can take all lambdas, as in a constructor. */
  unrankedFields: 512,
  /** Unions and options within one another, whose members a parameter gets overloads for. */
  alternativeDepth: 3,
  /** Arguments of the lambdas that a callback with a rest parameter gets overloads for. */
  variadicArguments: 3,
  /** Callbacks of one method, from its last, that also take lambdas with fewer arguments. */
  shortenedCallbacks: 3,
  /** Letters of a name that is joined from parts, as `CircleOrSquare` is. */
  nameLength: 48,
  /** Members in one `namespace rec`, beyond which a binding is written as several. */
  layerMembers: 2500,
  /** Members of an interface, beyond which it is written after the other types. */
  largeInterface: 100,
  /** Cases of `U2` to `U9`, where Fable.Core ends. */
  erasedCases: 9,
  /** Signatures of one type, beyond which its union parameters get no overloads. */
  multipliedSignatures: 2000,
  /** Named arguments of a factory. */
  factoryFields: 1000,
  /** Another package's fields among them, in a computed type or one that adds its own. */
  mixedFactoryFields: 100,
  /** Members of a base from which the factories of its subtypes get that lower limit too. */
  repeatedBaseFields: 400,
  /** Borrowed fields that are repeated in `With` and in calls that take an options object. */
  repeatedFields: 64,
  /** From this size a base is inherited, not copied, even if a mapped type omits a few members. */
  copiedMembers: 40,
  /** Static members and overloads that a class repeats from a value that it extends. */
  copiedStatics: 24,
  /** Type parameters in all overloads of an interface's method that other types repeat. */
  copiedTypeParameters: 128,
  /** Parameters of `System.Func` and `System.Action`. */
  delegateParameters: 16,
  /** Supertypes of one type that are looked at. */
  ancestors: 200,
  /** A large base is still inherited if a mapped type omits one in this many of its members. */
  membersPerOmitted: 10,
  /** Required methods of a type that still gets a factory. */
  factoryMethods: 12,
  /** Levels of an alias or a member that are searched for a type computed from a type parameter. */
  deferredSearchDepth: 3,
  /** Times that type parameters are replaced by their constraints to bound such a type. */
  constraintSteps: 4,
  /** Members of a union that is such a bound, beyond which their common base is taken. */
  boundCases: 4,
  /** Levels of a computed type that count towards its ID and its name. */
  structureDepth: 40,
  /** Parts of a computed type that may be added to its name in a clash. */
  nameTraits: 32,
  /** Characters of a TypeScript declaration that are quoted in `api.json`. */
  sourceText: 600,
  /** Characters of a code block that is tried as an example. */
  exampleLength: 20_000,
  /** Examples in one doc comment. */
  documentedExamples: 3,
} as const;
