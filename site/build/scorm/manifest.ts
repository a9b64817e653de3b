export const manifestFile = 'imsmanifest.xml';
export const launchFile = 'index.html';

export interface Manifest {
  readonly trackSlug: string;
  readonly title: string;
  readonly files: readonly string[];
}

/** The schema's limit. */
const titleLength = 200;

/**
 * One SCO. The identifiers depend only on the track's slug, because an LMS drops the learners'
 * records of an item whose identifier has changed.
 */
export function manifestText({ trackSlug, title, files }: Manifest): string {
  const id = `di-lab-${trackSlug}`;
  const name = escapeXml([...title].slice(0, titleLength).join(''));
  const href = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="${id}-organization">
    <organization identifier="${id}-organization">
      <title>${name}</title>
      <item identifier="${id}-item" identifierref="${id}-resource" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="${id}-resource" type="webcontent" adlcp:scormtype="sco" href="${launchFile}">
${files.map((path) => `      <file href="${href(path)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

/** XML cannot hold most control characters, even escaped, so they become spaces. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
