using Hiord.Analysis.Code;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Domains.States;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary><c>assertz/1</c>, <c>retract/1</c> and their kin, on a fact whose predicate is written out.</summary>
internal sealed class DatabaseTransfer(
    UnitDomain domain,
    ICallDispatcher dispatcher,
    FactStores facts,
    EscapingClosures escaping
)
{
    public void Access(CallContext context, FactAccess access, int[] arguments)
    {
        if (access.Operation == FactOperation.Find)
        {
            dispatcher.Run(context, access.Predicate, arguments);
            return;
        }

        if (access.Operation == FactOperation.Add && !context.IsLogical)
        {
            // Other units assert into this store too, and must find their closures within it.
            facts.Add(access.Predicate, OutsideClosure.Forget(domain.Lattice, Projection.Of(context.State, arguments)));
            if (facts.StoreOf(access.Predicate) is not { IsFinal: false })
            {
                escaping.Publish(context, arguments);
            }
        }

        context.Succeed();
    }
}
