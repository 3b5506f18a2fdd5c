import { FileButton } from "../../controls/FileButton.js";
import { Card } from "../../controls/Notice.js";
import { addFiles, notice } from "../state.js";

export function Notices() {
  const shown = notice.value;
  return (
    <div class="notices" role="status">
      {shown && (
        <Card
          title={shown.title}
          isError={shown.kind === "error"}
          actions={<FileButton onFiles={addFiles}>Add files</FileButton>}
          onDismiss={() => (notice.value = null)}
        >
          <p class="message">{shown.message}</p>
          {shown.kind === "error" && <p class="quiet">The last good result is still shown.</p>}
        </Card>
      )}
    </div>
  );
}
