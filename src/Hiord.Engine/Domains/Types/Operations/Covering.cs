using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Operations;

/// <summary>Looks into known properties for <see cref="Covering"/>.</summary>
internal interface IPropertyOracle
{
    /// <summary>Types whose members all have the property, chosen to cover as much of <paramref name="subject"/> as they can.</summary>
    IEnumerable<RegularType> Sufficient(KnownProperty property, RegularType subject);

    /// <summary>A subset of <paramref name="subject"/> that keeps every member with the property.</summary>
    RegularType Prune(KnownProperty property, RegularType subject);
}

/// <summary>
/// Decides whether a type lies within a union of types, or a tuple within a union of tuples, without joining them:
/// a join of under-approximations is not an under-approximation. The method is that of Hosoya, Vouillon and Pierce
/// (TOPLAS 2005). "No" means only "not shown".
/// </summary>
internal sealed class Covering(TypeLattice lattice, IPropertyOracle oracle)
{
    private readonly PairTable<RegularType> answers = new();
    private readonly PairTable<RegularType> restrictions = new();

    public bool Covers(RegularType type, RegularType required)
    {
        if (lattice.IsWithin(type, required))
        {
            return true;
        }

        if (!required.CarriesKnown)
        {
            return false;
        }

        RegularType answer = answers.Find(type, required)
            ?? answers.Add(type, required, new Question(lattice, oracle).Covers(type, [required]) ? type : lattice.Store.Empty);
        return !answer.IsEmpty;
    }

    public bool Covers(RegularType[] tuple, List<RegularType[]> rows) => new Question(lattice, oracle).Covers(tuple, rows);

    /// <summary>
    /// A superset of the members of <paramref name="type"/> that are in <paramref name="required"/>, carrying its properties.
    /// </summary>
    public RegularType Restrict(RegularType type, RegularType required) =>
        !required.CarriesKnown
            ? lattice.Meet(type, required)
            : restrictions.Find(type, required) ?? restrictions.Add(type, required, lattice.Meet(type, required, oracle.Prune));

    private sealed class Question(TypeLattice lattice, IPropertyOracle oracle)
    {
        private readonly TypeStore store = lattice.Store;
        private readonly HashSet<int[]> asked = new(SequenceComparer.Instance);
        private int steps = DomainLimits.CoveringSteps;

        public bool Covers(RegularType type, List<RegularType> union)
        {
            if (type.IsEmpty || union.Exists(member => lattice.IsWithin(type, member)))
            {
                return true;
            }

            if (union.Count == 0 || IsSpent())
            {
                return false;
            }

            // The same question can only come back below a functor, so about a smaller term: induction answers it.
            int[] key = [type.Id, .. union.Select(member => member.Id).Distinct().Order()];
            if (!asked.Add(key))
            {
                return true;
            }

            List<RegularType> plain = [];
            union.ForEach(member => Unfold(type, member, [], plain));
            bool covered = CoversByShape(type, plain);
            asked.Remove(key);
            return covered;
        }

        public bool Covers(RegularType[] tuple, List<RegularType[]> rows)
        {
            rows = rows.FindAll(row => Enumerable.Range(0, tuple.Length).All(i => !lattice.Meet(tuple[i], row[i]).IsEmpty));
            if (rows.Count == 0 || IsSpent())
            {
                return false;
            }

            if (rows.Count == 1 || tuple.Length <= 1)
            {
                return Enumerable.Range(0, tuple.Length).All(i => Covers(tuple[i], rows.ConvertAll(row => row[i])));
            }

            if (rows.Exists(row => Enumerable.Range(0, tuple.Length).All(i => lattice.IsWithin(tuple[i], row[i]))))
            {
                return true;
            }

            if (rows.Count > 3 && store.Parts(tuple[0]) is { Count: > 1 } parts)
            {
                return parts.TrueForAll(part => Covers([part, .. tuple[1..]], rows));
            }

            return CoversEverySplit(tuple, [.. rows.GroupBy(row => row[0], row => row[1..])], [], []);
        }

        private bool IsSpent() => lattice.Reaches(ReachedLimits.CoveringSteps, --steps < 0);

        /// <summary>However the rows are split in two, one side must cover the first column or the other the rest.</summary>
        private bool CoversEverySplit(
            RegularType[] tuple,
            IGrouping<RegularType, RegularType[]>[] unsplit,
            List<RegularType> first,
            List<RegularType[]> rest
        ) =>
            Covers(tuple[0], first)
            || Covers(tuple[1..], rest)
            || (
                unsplit.Length > 0
                && !IsSpent()
                && CoversEverySplit(tuple, unsplit[1..], [.. first, unsplit[0].Key], rest)
                && CoversEverySplit(tuple, unsplit[1..], first, [.. rest, .. unsplit[0]])
            );

        /// <summary>Replaces the properties that the subject is not known to have by shapes that imply them.</summary>
        private void Unfold(RegularType subject, RegularType member, KnownProperty[] unfolding, List<RegularType> plain)
        {
            if (member.Known.Except(subject.Known).FirstOrDefault() is not { } missing)
            {
                plain.Add(member);
            }
            else if (!unfolding.Contains(missing) && !IsSpent())
            {
                RegularType rest = store.WithKnown(member, [.. member.Known.Where(known => known != missing)]);
                foreach (RegularType sufficient in oracle.Sufficient(missing, subject))
                {
                    Unfold(subject, lattice.Meet(rest, sufficient), [.. unfolding, missing], plain);
                }
            }
        }

        private bool CoversByShape(RegularType type, List<RegularType> union) =>
            type.Scalars.IsWithin(union.Aggregate(Scalars.None, (all, member) => all.Join(member.Scalars)))
            && (type.Others == OtherCompounds.None || union.Exists(member => member.Others >= type.Others))
            && Enumerable
                .Range(0, type.Symbols.Length)
                .All(i =>
                    Covers(
                        type.Arguments[i],
                        [.. union.Select(member => lattice.ArgumentsOf(member, type.Symbols[i])).OfType<RegularType[]>()]
                    )
                );
    }
}
