using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Dialects;

namespace Hiord.Analysis.Transfer.Branching;

/// <summary>The guards that are a match, a type test or an arithmetic comparison.</summary>
internal sealed partial class Guards
{
    private bool CanBind(Trial trial, int node) => mayBind && !domain.Space.HasDelayedGoals && !IsDisturbed(trial, node);

    private Trial? Match(Trial trial, int node, Template template)
    {
        State state = trial.State;
        switch (template)
        {
            case SlotTemplate slot when state.IsUnseen(slot.Slot):
                state.SetSlot(slot.Slot, node);
                return trial;
            case StructureTemplate structure:
                return Match(trial, node, structure);
            default:
                return Same(trial, node, template.Build(state), mayBind);
        }
    }

    private Trial? Match(Trial trial, int node, StructureTemplate structure)
    {
        State state = trial.State;
        RegularType shape = store.Of(structure.Symbol, domain.Lattice.ArgumentsOf(store.Any, structure.Symbol)!);
        if (state[node].Type is not { MayBeFree: true } || (!mayBind && !IsDisturbed(trial, node)))
        {
            Fail(trial, node, shape);
            int[]? parts = state.Expand(node, structure.Symbol);
            Trial? rest = parts is null ? null : trial;
            for (int i = 0; rest is not null && i < parts!.Length; i++)
            {
                rest = Match(rest, parts[i], structure.Arguments[i]);
            }

            return rest;
        }

        int[] slots = [.. structure.Arguments.OfType<SlotTemplate>().Select(slot => slot.Slot).Where(state.IsUnseen).Distinct()];
        if (state.IsFree(node) && CanBind(trial, node))
        {
            return Disturb(trial, [node, structure.Build(state)]);
        }

        if (slots.Length < structure.Arguments.Length)
        {
            return wantsPassing ? PassOver(trial, node, structure) : GiveUp(trial);
        }

        // The arguments are new variables, so only the functor decides. They become terms of which nothing is known.
        Trial? passed = Test(trial, node, shape, binds: true);
        int[] unknown = Array.ConvertAll(slots, slot => state.NewLeafSharing(store.Any, [node]));
        Array.ForEach([.. slots.Zip(unknown)], pair => state.SetSlot(pair.First, pair.Second));
        return passed is null ? null : Disturb(passed, [node, .. unknown]);
    }

    private Trial? Same(Trial trial, int left, int right, bool binds)
    {
        State state = trial.State;
        (RegularType one, RegularType other) = (state.TypeOf(left), state.TypeOf(right));
        if (state.AreSame(left, right))
        {
            return trial;
        }

        if (program.Code.HidesVariables(one) || program.Code.HidesVariables(other))
        {
            return GiveUp(trial);
        }

        // No type leaves one atom out of all atoms, so a few such outcomes are kept as facts, below.
        bool isAmongAllAtoms =
            one.IsGround
            && other.IsGround
            && state.Facts.Length < TransferLimits.GuardFacts
            && (
                (one.OnlyAtom is not null && other is { Scalars.Atoms.IsAll: true, Others: OtherCompounds.None })
                || (other.OnlyAtom is not null && one is { Scalars.Atoms.IsAll: true, Others: OtherCompounds.None })
            );
        if ((one.IsSingleton || other.IsSingleton) && !isAmongAllAtoms)
        {
            return Test(trial, one.IsSingleton ? right : left, store.WithKnown(one.IsSingleton ? one : other, []), binds);
        }

        if (binds && ((one.IsFree && CanBind(trial, left)) || (other.IsFree && CanBind(trial, right))))
        {
            return Disturb(trial, [left, right]);
        }

        if (domain.Lattice.IsWithin(one, store.Integers) && domain.Lattice.IsWithin(other, store.Integers))
        {
            return Compare(trial, left, Orders.Equal, right, DialectProfile.Swi);
        }

        if (!one.IsGround || !other.IsGround)
        {
            return GiveUp(trial);
        }

        // Ground terms are identical or not for good, so the outcome is kept for a later test of the same two.
        KnownProperty distinct = Relation("\\=="), notBefore = Relation("@>=");
        bool areDistinct =
            Array.Exists([distinct, Relation("@<")], one => state.HasFact(one, [left, right]) || state.HasFact(one, [right, left]));
        if (!state.HasFact(notBefore, [left, right]) || !state.HasFact(notBefore, [right, left]))
        {
            failures.Add(Copy(trial));
            failures[^1].State.AddFact(distinct, [left, right]);
        }

        return !areDistinct && state.Unify(left, right) ? trial : null;
    }

    /// <summary>A goal that succeeds on the members of a type, and on the terms that it <paramref name="binds"/> into one.</summary>
    private Trial? Test(Trial trial, int node, RegularType type, bool binds, bool isPattern = true)
    {
        bool isDisturbed = IsDisturbed(trial, node);
        RegularType before = trial.State.TypeOf(node);
        if (isDisturbed && !type.IsClosed)
        {
            return GiveUp(trial);
        }

        // A term that was in a closed type is still in it however it has been bound since, so a failure shows that it was not.
        Fail(trial, node, binds && isPattern && CanBind(trial, node) ? domain.Lattice.Join(type, store.Free) : type);
        if (!isDisturbed && (!binds || before.IsGround || (!before.MayBeFree && !type.HasCompounds)))
        {
            return trial.State.Narrow(node, type) ? trial : null;
        }

        return domain.Lattice.Meet(domain.Lattice.Close(before), domain.Lattice.Close(type)).IsEmpty ? null
            : binds ? Disturb(trial, [node])
            : trial;
    }

    private Trial? TypeTest(Trial trial, int node, string name, RegularType type, DialectProfile dialect)
    {
        if (name == "ground" && program.Code.HidesVariables(trial.State.TypeOf(node)))
        {
            IsDoubtful = true;
            return GiveUp(trial);
        }

        // A dict is kept as a compound term of unknown functor, and is not callable.
        if (
            name == "callable"
            && dialect.Terms.HasDicts
            && trial.State.TypeOf(node).Others != OtherCompounds.None
            && Copy(trial) is var dict
            && dict.State.Narrow(node, store.Of(Scalars.None, OtherCompounds.All))
        )
        {
            failures.Add(dict);
        }

        return Test(trial, node, type, binds: false);
    }

    private void Fail(Trial trial, int node, RegularType passing)
    {
        if (
            !domain.Lattice.IsWithin(trial.State.TypeOf(node), passing)
            && Copy(trial) is var failure
            && failure.State.Exclude(node, passing)
        )
        {
            failures.Add(failure);
        }
    }

    private Trial? Compare(Trial trial, int left, Orders orders, int right, DialectProfile dialect)
    {
        if (IsDisturbed(trial, left) || IsDisturbed(trial, right))
        {
            return GiveUp(trial);
        }

        // An error is neither outcome.
        if (!arithmetic.AssumeEvaluates(trial.State, left, dialect) || !arithmetic.AssumeEvaluates(trial.State, right, dialect))
        {
            return null;
        }

        Trial failure = Copy(trial);
        if (arithmetic.Compare(failure.State, left, Orders.All & ~orders, right, dialect))
        {
            failures.Add(failure);
        }

        return arithmetic.Compare(trial.State, left, orders, right, dialect) ? trial : null;
    }
}
