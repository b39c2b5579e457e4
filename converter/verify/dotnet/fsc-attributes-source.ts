/**
 * The F# source of the hooks by which the server checks an attribute once. Its later uses in the same
 * scope are copies of that result, each with its own texts.
 */
export const attributesSource = String.raw`module CheckedAttributes

open System
open System.Collections.Concurrent
open System.Collections.Generic
open System.Reflection
open System.Runtime.CompilerServices
open FSharp.Compiler.Syntax
open Internals

/// Gives a scope's table of types. An attribute means the same wherever that is the same object.
let private typesInScope =
    lazy
        let names = fieldOf "CheckBasics+TcEnv" "eNameResEnv"
        let types = fieldOf "NameResolution+NameResolutionEnv" "eTyconsByDemangledNameAndArity"
        fun (scope: obj) -> types.GetValue(names.GetValue scope)

let requireFit () = typesInScope.Force() |> ignore

type private Checked = ConcurrentDictionary<string, obj>
let private checkedByScope = ConditionalWeakTable<obj, Checked>()

type private Argument =
    | Text of string
    | Number of int
    | Other

let rec private argumentsOf (written: SynExpr) =
    match written with
    | SynExpr.Paren(expr = inner) -> argumentsOf inner
    | SynExpr.Tuple(exprs = all) -> List.collect argumentsOf all
    | SynExpr.Const(SynConst.Unit, _) -> []
    | SynExpr.Const(SynConst.String(text = text), _) -> [ Text text ]
    | SynExpr.Const(SynConst.Int32 number, _) -> [ Number number ]
    | _ -> [ Other ]

/// The names of the types that lead from a result to its arguments begin with these.
let private argumentHolders = [
    "System.Tuple"
    "Microsoft.FSharp.Collections.FSharpList"
    for name in [ "Attrib"; "Expr"; "Const" ] do "FSharp.Compiler.TypedTree+" + name
]

let private shallowCopy = typeof<obj>.GetMethod("MemberwiseClone", internalMembers)
let private fieldsByType = ConcurrentDictionary<Type, FieldInfo[]>()
let private fieldsToFollow (holder: Type) =
    let isHolder = argumentHolders |> List.exists (fun name -> holder.FullName.StartsWith(name, StringComparison.Ordinal))
    if isHolder then holder.GetFields internalMembers else [||]

let rec private mapTexts (change: string -> string) (value: obj) : obj =
    match value with
    | null -> null
    | :? string as text -> change text
    | _ ->
        match fieldsByType.GetOrAdd(value.GetType(), fieldsToFollow) with
        | [||] -> value
        | fields ->
            let copy = shallowCopy.Invoke(value, null)
            for field in fields do field.SetValue(copy, mapTexts change (field.GetValue value))
            copy

let private textsIn (result: obj) =
    let found = ResizeArray()
    result |> mapTexts (fun text -> found.Add text; text) |> ignore
    List.ofSeq found

type Hooks =
    static member Recall
        (env: obj, attrTgt: AttributeTargets, attrEx: AttributeTargets, synAttr: SynAttribute,
         __result: byref<obj>, __state: byref<obj>) =
        let arguments = argumentsOf synAttr.ArgExpr
        if synAttr.Target.IsSome || List.contains Other arguments then true
        else
            let key = String.concat "\n" [
                for word in synAttr.TypeName.LongIdent do word.idText
                string (int attrTgt); string (int attrEx); string synAttr.AppliesToGetterAndSetter
                for argument in arguments do match argument with Number number -> string number | _ -> ""
            ]
            // A result has each argument twice: as it was written, and as it was evaluated.
            let texts = arguments |> List.collect (function Text text -> [ text; text ] | _ -> [])
            let known = checkedByScope.GetOrCreateValue(typesInScope.Value env)
            match known.TryGetValue key with
            | true, earlier ->
                let next = Queue texts
                __result <- if texts.IsEmpty then earlier else earlier |> mapTexts (fun _ -> next.Dequeue())
                false
            | _ ->
                __state <- (known, key, texts)
                true

    static member Remember(__result: obj, __state: obj) =
        match __state with
        | :? (Checked * string * string list) as state ->
            let known, key, texts = state
            let mustBeCheckedAgain = Reflection.FSharpValue.GetTupleField(__result, 1) :?> bool
            // A parameter's default is a text that a copy would wrongly replace.
            if not mustBeCheckedAgain && textsIn __result = texts then known.[key] <- __result
        | _ -> ()
`;
