using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Context;

/// <summary>The warnings that are switched off in one loaded file and what it includes.</summary>
internal sealed class StyleSettings
{
    public StyleChecks Disabled { get; private set; }

    /// <summary>Takes in a directive: <c>style_check/1</c>, or what Quintus, Ciao and GNU Prolog have in its place.</summary>
    public void Obey(Term directive)
    {
        foreach (Term goal in Terms.Conjuncts(directive))
        {
            switch (Unqualify(goal).Plain)
            {
                case Compound { Name: "style_check", Arguments: [var changes] }:
                    foreach (Term change in Items(changes))
                    {
                        Set(change is Compound { Arguments: [var name] } ? name : change, NameOf(change) is not ("-" or "?"));
                    }

                    break;
                case Compound { Name: "no_style_check", Arguments: [var name] }:
                    Set(name, isOn: false);
                    break;
                case Compound { Name: "set_prolog_flag" or "push_prolog_flag", Arguments: [var flag, Atom { Name: "on" or "off" } value] }:
                    Set(flag, value.Name == "on");
                    break;
            }
        }
    }

    private void Set(Term name, bool isOn)
    {
        StyleChecks checks = NameOf(name) switch
        {
            "singleton" or "single_var" or "single_var_warnings" or "singleton_warning" => StyleChecks.Singleton,
            "discontiguous" or "discontiguous_warnings" => StyleChecks.Discontiguous,
            "no_effect" => StyleChecks.NoEffect,
            "all" => StyleChecks.All,
            _ => StyleChecks.None,
        };
        Disabled = isOn ? Disabled & ~checks : Disabled | checks;
    }
}
