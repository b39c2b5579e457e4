/** Begins the line by which the server says that its compiler runs without one of the shortcuts. */
export const unfitShortcut = "No shortcut for";

/**
 * The F# source of the server's shortcuts. A few of the compiler's steps take most of the time for a
 * large binding, and do nothing for it, so Harmony changes them in the running process. It passes a
 * hook the arguments that the hook names, and skips the step if a hook before it gives `false`.
 */
export const shortcutsSource = String.raw`module Shortcuts

open System.Reflection
open System.Reflection.Emit
open System.Runtime.CompilerServices
open HarmonyLib
open Internals

let private ownTypeParameters = ref true

/// Runs a compilation in which the members of a recursive group share their type parameters.
let withSharedTypeParameters (compile: unit -> 'T) =
    ownTypeParameters.Value <- false
    try compile () finally ownTypeParameters.Value <- true

let private witnessesByGlobals = ConditionalWeakTable<obj, obj>()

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

    static member RecallWitnesses(__instance: obj, __result: byref<bool>) =
        let isKnown, answer = witnessesByGlobals.TryGetValue __instance
        if isKnown then __result <- unbox answer
        not isKnown

    static member RememberWitnesses(__instance: obj, __result: bool) =
        witnessesByGlobals.GetValue(__instance, fun _ -> box __result) |> ignore

    /// Harmony puts its own code after each call that ends a method.
    static member DropTailCalls(steps: CodeInstruction seq) = seq {
        for step in steps do
            if step.opcode = OpCodes.Tailcall then step.opcode <- OpCodes.Nop
            step
    }

let private hook<'Hooks> (name: string) = HarmonyMethod(typeof<'Hooks>.GetMethod name)
let private hookable (step: PatchProcessor) = step.AddTranspiler(hook<Hooks> "DropTailCalls")
let private before<'Hooks> (name: string) (step: PatchProcessor) = (hookable step).AddPrefix(hook<'Hooks> name)
let private after<'Hooks> (name: string) (step: PatchProcessor) = (hookable step).AddPostfix(hook<'Hooks> name)
let private afterImporting (name: string) (step: PatchProcessor) =
    SharedImports.requireFit ()
    after<SharedImports.Hooks> name step

/// Each of the compiler's methods, with the modules that have held it and what is done to it.
let private shortcuts () : (string * string list * (PatchProcessor -> PatchProcessor)) list = [
    // At each mention of an interface, this walks all its members to warn of static abstract ones.
    "CheckIWSAM", [ "CheckExpressions" ], before<Hooks> "Skip"
    // This lets each body in a recursive group use the type parameters of all others, which every later
    // step then visits for each body.
    "mkGenericBindRhs", [ "TypedTreeOps.ExprConstruction"; "TypedTreeOps" ], before<Hooks> "ClearShared"
    // After each member of a recursive group, this notes it as one more place where a type variable could
    // be held, and searches all such places. A member that is generalised already holds none.
    "TcIncrementalLetRecGeneralization", [ "CheckExpressions" ], fun step -> step.AddTranspiler(hook<Hooks> "KeepScope")
    // This checks an attribute as a call of its constructor, and each optional parameter has one.
    "TcAttributeEx", [ "CheckExpressions" ], fun step ->
        CheckedAttributes.requireFit ()
        step |> before<CheckedAttributes.Hooks> "Recall" |> after<CheckedAttributes.Hooks> "Remember"
    // For each member, this searches FSharp.Core for one function, to learn how new it is.
    "get_generateWitnesses", [ "TcGlobals+TcGlobals" ], before<Hooks> "RecallWitnesses" >> after<Hooks> "RememberWitnesses"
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
