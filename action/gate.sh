#!/usr/bin/env bash
# Ends the action as 'hiord check' ended.
set -euo pipefail

if [ "$HIORD_UPLOAD_OUTCOME" = failure ]; then
  echo "::warning title=Hiord::The findings were not uploaded to code scanning, and show as annotations only." \
    "Uploading needs the permission 'security-events: write', and Code Security in a private repository." \
    "Set 'upload: false' to do without."
fi

case "$HIORD_EXIT_CODE" in
  0) ;;
  1) echo "Hiord: the gate did not pass. The findings are above and in the job's summary." ;;
  *) echo "::error title=Hiord::Hiord could not complete the run. The log of this step gives the reason." ;;
esac
exit "$HIORD_EXIT_CODE"
