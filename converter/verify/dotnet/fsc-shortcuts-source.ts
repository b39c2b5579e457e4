/** Begins the line by which the server says that its compiler runs without one of the shortcuts. */
export const unfitShortcut = "No shortcut for";

/**
 * The F# source of the server's shortcuts. A few of the compiler's steps take most of the time for a
 * large binding, and do nothing for it, so Harmony changes them in the running process. It passes a
 * hook the arguments that the hook names, and skips the step if a hook before it gives `false`.
 */
export const shortcutsSource = String.raw`module Shortcuts

open System
open System.Collections.Concurrent
open System.Reflection
open System.Reflection.Emit
open System.Runtime.CompilerServices
open FSharp.Compiler.Syntax
open HarmonyLib
open Internals

let private ownTypeParameters = ref true

/// Runs a compilation in which the members of a recursive group share their type parameters.
let withSharedTypeParameters (compile: unit -> 'T) =
    ownTypeParameters.Value <- false
    try compile () finally ownTypeParameters.Value <- true

/// Gives a scope's table of types. An attribute means the same wherever that is the same object.
let private typesInScope =
    lazy
        let names = fieldOf "CheckBasics+TcEnv" "eNameResEnv"
        let types = fieldOf "NameResolution+NameResolutionEnv" "eTyconsByDemangledNameAndArity"
        fun (scope: obj) -> types.GetValue(names.GetValue scope)

type private Checked = ConcurrentDictionary<obj, obj>
let private checkedByScope = ConditionalWeakTable<obj, Checked>()

let rec private literalsOf (arguments: SynExpr) : obj option list =
    match arguments with
    | SynExpr.Paren(expr = inner) -> literalsOf inner
    | SynExpr.Tuple(exprs = all) -> List.collect literalsOf all
    | SynExpr.Const(SynConst.Unit, _) -> []
    | SynExpr.Const(SynConst.String(text = text), _) -> [ Some text ]
    | SynExpr.Const(SynConst.Int32 number, _) -> [ Some number ]
    | _ -> [ None ]

type Hooks =
    static member Skip() = false

    static member ClearShared(generalizedTyparsForRecursiveBlock: byref<obj>) =
        if ownTypeParameters.Value then
            let empty = generalizedTyparsForRecursiveBlock.GetType().GetProperty "Empty"
            generalizedTyparsForRecursiveBlock <- empty.GetValue null

    static member KeepScope(steps: CodeInstruction seq, original: MethodBase) = seq {
        let mutable previous = OpCodes.Nop
        if original.GetParameters().[2].Name <> "envNonRec" then failwith "Its parameters differ."
        for step in steps do
            match step.operand with
            | :? MethodInfo as called when called.Name = "AddLocalVals" && previous = OpCodes.Ldarg_2 ->
                for _ in called.GetParameters() do CodeInstruction OpCodes.Pop
                CodeInstruction OpCodes.Ldarg_2
            | _ -> step
            previous <- step.opcode
    }

    static member Recall
        (env: obj, attrTgt: AttributeTargets, attrEx: AttributeTargets, synAttr: SynAttribute,
         __result: byref<obj>, __state: byref<obj>) =
        let literals = literalsOf synAttr.ArgExpr
        if synAttr.Target.IsSome || List.contains None literals then true
        else
            let name = [ for word in synAttr.TypeName.LongIdent -> word.idText ]
            let key = box (name, literals, int attrTgt, int attrEx, synAttr.AppliesToGetterAndSetter)
            let known = checkedByScope.GetOrCreateValue(typesInScope.Value env)
            let isNew = not (known.TryGetValue(key, &__result))
            if isNew then __state <- (known, key)
            isNew

    static member Remember(__result: obj, __state: obj) =
        match __state with
        | :? (Checked * obj) as state ->
            let mustBeCheckedAgain = Reflection.FSharpValue.GetTupleField(__result, 1) :?> bool
            if not mustBeCheckedAgain then (fst state).[snd state] <- __result
        | _ -> ()

    /// Harmony puts its own code after each call that ends a method.
    static member DropTailCalls(steps: CodeInstruction seq) = seq {
        for step in steps do
            if step.opcode = OpCodes.Tailcall then step.opcode <- OpCodes.Nop
            step
    }

let private hook (name: string) = HarmonyMethod(typeof<Hooks>.GetMethod name)
let private before (name: string) (step: PatchProcessor) = step.AddPrefix(hook name).AddTranspiler(hook "DropTailCalls")
let private afterImporting (name: string) (step: PatchProcessor) =
    SharedImports.requireFit ()
    step.AddPostfix(typeof<SharedImports.Hooks>.GetMethod name).AddTranspiler(hook "DropTailCalls")

/// Each of the compiler's methods, with the modules that have held it and what is done to it.
let private shortcuts () : (string * string list * (PatchProcessor -> PatchProcessor)) list = [
    // At each mention of an interface, this walks all its members to warn of static abstract ones.
    "CheckIWSAM", [ "CheckExpressions" ], before "Skip"
    // This lets each body in a recursive group use the type parameters of all others, which every later
    // step then visits for each body.
    "mkGenericBindRhs", [ "TypedTreeOps.ExprConstruction"; "TypedTreeOps" ], before "ClearShared"
    // After each member of a recursive group, this notes it as one more place where a type variable could
    // be held, and searches all such places. A member that is generalised already holds none.
    "TcIncrementalLetRecGeneralization", [ "CheckExpressions" ], fun step -> step.AddTranspiler(hook "KeepScope")
    // This checks an attribute as a call of its constructor, and each optional parameter has one.
    "TcAttributeEx", [ "CheckExpressions" ], fun step ->
        typesInScope.Force() |> ignore
        (before "Recall" step).AddPostfix(hook "Remember")
    // These two choose and read the framework, which takes longer than all else for a small binding.
    "SplitNonFoundationalResolutions", [ "CompilerImports+TcAssemblyResolutions" ], afterImporting "CountAsFramework"
    "BuildFrameworkTcImports", [ "CompilerImports+TcImports" ], afterImporting "Reuse"
]

/// Applies each shortcut that fits this version of the compiler, and names the others.
let apply () : string list = [
    let harmony = Harmony "bindery"
    for name, owners, change in shortcuts () do
        try
            let owner = owners |> List.pick (compilerType >> Option.ofObj)
            let step = harmony.CreateProcessor(AccessTools.Method(owner, name))
            (change step).Patch() |> ignore
        with problem ->
            $"${unfitShortcut} {name}: {problem.GetBaseException().Message}"
]
`;
