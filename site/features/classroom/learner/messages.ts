import type { StorageFailure } from '../../../ui/prefixed-storage.ts';
import type { Membership } from '../storage/membership-record.ts';
import type { Connection } from './class-sync.ts';

export const connectionMessages: Record<Connection, string> = {
  connecting: 'Connecting to your class…',
  connected: 'In class',
  disconnected: 'Class out of reach. Carry on: your work will catch up.',
};

export const endMessages: Record<Exclude<Membership['status'], 'member'>, string> = {
  leaving:
    'You have left the class, and nothing more is shared. What you shared is deleted as soon as this browser reaches the class server.',
  removed:
    'The instructor has removed you from the class, and what you shared is deleted. Your own work is still here.',
  'signed-out':
    'This browser has been signed out of the class, usually because your private code was replaced. Your work is kept. To come back, use your newest private code, or ask the instructor for one.',
  deleted: 'The class has been deleted, with all that you shared. Your own work is still here.',
};

export const workRefusedMessages: Record<StorageFailure, string> = {
  full: 'This browser’s storage is full, so the work from your other device is not here yet. The class server keeps that work.',
  blocked:
    'This browser has blocked storage, so the work from your other device is not here yet. The class server keeps that work.',
};
