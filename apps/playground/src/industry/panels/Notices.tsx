import { computed } from "@preact/signals";
import { FileButton } from "../../controls/FileButton.js";
import { Card, UnderWay } from "../../controls/Notice.js";
import { drawing, saving } from "../extras.js";
import { addFiles, cancelRun, notice, runProgress, showsSpread, study } from "../state.js";

/** The most pressing of the things that workers are doing. */
export const underWay = computed(() =>
  [
    { progress: runProgress.value, cancel: cancelRun },
    { progress: saving.progress.value, cancel: () => saving.stop() },
    { progress: drawing.progress.value, cancel: () => (showsSpread.value = false) },
  ].find(({ progress }) => progress),
);

function Working() {
  if (!underWay.value) return null;
  const { progress, cancel } = underWay.value;
  return <UnderWay {...progress!} onCancel={study.value ? cancel : undefined} />;
}

export function Notices() {
  const shown = notice.value;
  return (
    <div class="notices" role="status">
      <Working />
      {shown && (
        <Card
          title={shown.title}
          isError={shown.kind === "error"}
          actions={<FileButton onFiles={addFiles}>Add files</FileButton>}
          onDismiss={() => (notice.value = null)}
        >
          <p class="message">{shown.message}</p>
          {shown.kind === "error" && study.value && (
            <p class="quiet">The last good result is still shown.</p>
          )}
        </Card>
      )}
    </div>
  );
}
