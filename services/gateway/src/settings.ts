import { z } from 'zod';

const count = (min: number) => z.coerce.number().int().min(min);

export const gatewaySettingsSchema = z.object({
  SYRMA_ADMIN_TOKEN: z
    .string()
    .trim()
    .regex(/^[!-~]{24,200}$/, 'it needs 24 to 200 ASCII characters and no space')
    .optional()
    .describe('The secret of the token named admin, for a cluster. A new value revokes the old one.'),
  SYRMA_TLS_CERT_FILE: z.string().optional().describe('A PEM certificate chain. With it, the gateway serves HTTPS.'),
  SYRMA_TLS_KEY_FILE: z.string().optional().describe('The PEM key of that certificate.'),
  SYRMA_MAX_UPLOAD_MB: count(1).default(2048).describe('The most that the files of one request may hold, in MiB.'),
  SYRMA_UPLOAD_FOLDER: z
    .string()
    .optional()
    .describe('Where uploads wait to be stored. By default `uploads` in the home folder, else the temporary folder.'),
  SYRMA_REQUESTS_PER_MINUTE: count(1).default(60_000).describe('The most requests by one token to one gateway.'),
  SYRMA_REFUSALS_PER_MINUTE: count(1)
    .default(600)
    .describe('The most requests with a wrong token or sign-in code from one address to one gateway.'),
  SYRMA_MAX_EVENT_STREAMS: count(1).default(1000).describe('The most event streams that one gateway keeps open.'),
  SYRMA_SHUTDOWN_SECONDS: count(0).default(20).describe('How long a stopping gateway waits for requests under way.'),
});
export type GatewaySettings = z.infer<typeof gatewaySettingsSchema>;

/** The injection token of the settings. */
export const SETTINGS = Symbol('gateway settings');
