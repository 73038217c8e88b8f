"""Files that are embedded in a PDF, as PDF/A-3 has them."""

import io
from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from pikepdf import Pdf

_MEDIA = {
    "json": "application/json",
    "yaml": "application/yaml",
    "png": "image/png",
    "jpg": "image/jpeg",
    "svg": "image/svg+xml",
}


class Attachment(NamedTuple):
    name: str
    data: bytes
    relationship: Literal["source", "data", "supplement"]
    description: str

    @property
    def media_type(self) -> str:
        return _MEDIA[self.name.rpartition(".")[2]]


def with_attachments(content: bytes, attachments: Sequence[Attachment]) -> bytes:
    """For an engine that does not embed them itself."""
    if not attachments:
        return content
    from pikepdf import ObjectStreamMode, Pdf

    with Pdf.open(io.BytesIO(content)) as pdf:
        attach(pdf, attachments)
        pdf.save(saved := io.BytesIO(), deterministic_id=True, object_stream_mode=ObjectStreamMode.generate)
    return saved.getvalue()


def attach(pdf: "Pdf", attachments: Sequence[Attachment]) -> None:
    from pikepdf import Array, AttachedFileSpec, Name

    date = str(pdf.docinfo.get("/CreationDate") or "D:19700101000000Z")
    if "/AF" not in pdf.Root:
        pdf.Root.AF = Array()
    for own in attachments:
        spec = AttachedFileSpec(
            pdf,
            own.data,
            description=own.description,
            filename=own.name,
            mime_type=own.media_type,
            creation_date=date,
            mod_date=date,
            relationship=Name(f"/{own.relationship.capitalize()}"),
        )
        pdf.attachments[own.name] = spec
        if spec.obj.objgen not in [other.objgen for other in pdf.Root.AF]:  # a newer pikepdf lists it there itself
            pdf.Root.AF.append(spec.obj)
