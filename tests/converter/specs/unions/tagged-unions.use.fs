let describe =
    function
    | Step.Wait step -> $"wait {step.seconds}"
    | Step.Say step -> step.text
    | Step.End step -> step.kind
check "wait 2" (describe (Exports.echo (StepWait.Create 2)))
check "hi" (describe (Exports.echo (Step.Say(StepSay.Create "hi"))))
check "end" (describe (Exports.echo (StepEnd.Create())))
