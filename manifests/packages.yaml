# yaml-language-server: $schema=./manifest.schema.json
namespace: Bindery
minimumReleaseAge: 3 days
packages:
  - chalk@^5
  - commander@^14
  - dayjs@^1
  - debug
  - dotenv
  - fuse.js
  - js-cookie
  - mitt
  - nanoid
  - semver@^7
  - signature_pad
  - uuid
